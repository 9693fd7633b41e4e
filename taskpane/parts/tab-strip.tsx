import type { KeyboardEvent } from "react";

interface Props<Name> {
  names: Name[];
  selected: Name;
  /** Whether the other tabs must wait. */
  locked: boolean;
  onSelect(name: Name): void;
}

/** Fluent's own TabList brings a focus manager that adds 20 KB to the first load and hidden stops that axe faults. */
export function TabStrip<Name extends string>({ names, selected, locked, onSelect }: Props<Name>) {
  const move = (event: KeyboardEvent, from: number) => {
    const to = { ArrowLeft: from - 1, ArrowRight: (from + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    [...(event.currentTarget.parentElement?.querySelectorAll("button") ?? [])].at(to)?.focus();
  };
  return (
    <div role="tablist" className="pane-tabs">
      {names.map((name, index) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          disabled={locked && name !== selected}
          onClick={() => name !== selected && onSelect(name)}
          onKeyDown={(event) => move(event, index)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
