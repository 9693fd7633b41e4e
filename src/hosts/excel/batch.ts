import { HostError, type Obstacle } from "../host";

/** Excel on the web refuses a request above 5 MB. Our estimates are rough, so we stay far below. */
const BYTES_PER_SYNC = 1_000_000;
/** What Office.js adds to a request for each call or assignment. */
const BYTES_PER_CALL = 300;

/** Requests to Excel, sent in pieces that it accepts, with a limit on the wait for each. */
export class Batch {
  private bytes = 0;

  constructor(
    readonly workbook: Excel.Workbook,
    private readonly patience: number,
  ) {}

  /** Declares what is about to be queued, and first sends what is waiting if both would be too much. */
  async reserve(calls: number, data: unknown = ""): Promise<void> {
    const bytes = calls * BYTES_PER_CALL + new TextEncoder().encode(JSON.stringify(data)).length;
    if (this.bytes > 0 && this.bytes + bytes > BYTES_PER_SYNC) await this.sync();
    this.bytes += bytes;
  }

  get isWorthSending(): boolean {
    return this.bytes > BYTES_PER_SYNC / 2;
  }

  async sync(): Promise<void> {
    this.bytes = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const silence = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(obstacle("no answer")), this.patience);
    });
    try {
      await Promise.race([this.workbook.context.sync(), silence]);
    } catch (error) {
      throw explain(error);
    } finally {
      clearTimeout(timer);
    }
  }
}

export type Run = <Result>(work: (batch: Batch) => Promise<Result>) => Promise<Result>;

/** `patience` is how many milliseconds Excel may take to answer one request. */
export function runner(patience: number): Run {
  return (work) => Excel.run(({ workbook }) => work(new Batch(workbook, patience)));
}

const MESSAGES = {
  protected:
    "The workbook is protected or read-only. Enable editing, or unprotect it on the Review tab, then try again.",
  "editing a cell": "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  "manual calculation":
    "Calculation is set to manual, so figures could be out of date. " +
    "Choose Formulas > Calculation Options > Automatic, then try again.",
  "no answer": "Excel did not answer. Close any open dialog, wait until Excel is ready, then try again.",
  "bad selection": "Select one block of cells, then try again.",
  "no such sheet": "A sheet has been renamed or deleted meanwhile. Try again.",
} satisfies Partial<Record<Obstacle, string>>;

export function obstacle(kind: keyof typeof MESSAGES, cause?: unknown): HostError {
  return new HostError(kind, MESSAGES[kind], { cause });
}

const OBSTACLES: Record<string, keyof typeof MESSAGES> = {
  AccessDenied: "protected",
  InvalidOperationInCellEditMode: "editing a cell",
  InvalidSelection: "bad selection",
  ItemNotFound: "no such sheet",
};

function explain(cause: unknown): HostError {
  if (cause instanceof HostError) return cause;
  const { code = "", message = String(cause) }: { code?: string; message?: string } = Object(cause);
  // Some builds give cell editing the general code InvalidOperation, and say the rest in the message.
  const kind = OBSTACLES[code] ?? (/cell.editing mode/i.test(message) ? "editing a cell" : undefined);
  if (kind) return obstacle(kind, cause);
  const advice = "Stay in this workbook while Losscost works, and try again.";
  return new HostError("refused", `Excel refused a request (${code || "no code"}: ${message}) ${advice}`, { cause });
}
