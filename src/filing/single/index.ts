import { bailey } from "./bailey";
import type { SingleExhibit } from "./define";
import { development } from "./development";
import { indication } from "./indication";
import { onLevel } from "./on-level";
import { trend } from "./trend";
import { wind } from "./wind";

export type { SingleExhibit };

export const SINGLE_EXHIBITS: SingleExhibit[] = [development, trend, wind, bailey, onLevel, indication];
