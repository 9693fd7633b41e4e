import type { PreparedFiling } from "../../src/filing/prepared";
import type { OptionValues } from "../../src/filing/single/define";
import type { Region } from "../../src/tables/grid";
import type { Problem, Reading, Sources } from "../../src/tables/reading";
import type { Book } from "../../src/workbook/book";
import type { Report } from "../state/tasks";

/** A review or one exhibit, by its id, as plain data that can be sent to a worker. */
export type Job =
  { review: string; sources: Sources; prior?: Reading } | { exhibit: string; region: Region; options: OptionValues };

export type FilingPreview = Omit<PreparedFiling, "layOut">;

export interface Preview {
  problems: Problem[];
  /** Absent while any problem is an error. */
  filing?: FilingPreview;
}

/** Works reviews and exhibits out. */
export interface Calculator {
  preview(job: Job): Promise<Preview>;
  layOut(job: Job, takenNames: string[], report: Report): Promise<Book>;
}

export interface Request {
  job: Job;
  /** Without these, only the preview is wanted. */
  takenNames?: string[];
}

export type Reply = { progress: Parameters<Report> } | { result: Preview | Book } | { failure: string };
