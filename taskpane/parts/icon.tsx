const RING = "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13Z";

/** Each has its own shape, so that none is told by colour alone. */
const PATHS = {
  good: `${RING}M5 8.2l2 2 4-4.2`,
  error: `${RING}M5.7 5.7l4.6 4.6M10.3 5.7l-4.6 4.6`,
  warning: "M8 2 1.5 13.5h13ZM8 6.5v3M8 11.5v.1",
  plain: `${RING}M8 7.5V11M8 5v.1`,
  absent: `${RING}M8 5.2v5.6M5.2 8h5.6`,
  chevron: "M4 6l4 4 4-4",
};

export type Tone = Exclude<keyof typeof PATHS, "chevron">;

export function Icon({ name, label }: { name: keyof typeof PATHS; label?: string }) {
  const described = label ? { role: "img", "aria-label": label } : { "aria-hidden": true };
  return (
    <svg className={`pane-icon pane-${name}`} width="16" height="16" viewBox="0 0 16 16" {...described}>
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth="1.3"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
