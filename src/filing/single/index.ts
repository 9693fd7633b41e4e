import type { SingleExhibit } from "./define";
import { development } from "./development";
import { indication } from "./indication";
import { trend } from "./trend";
import { wind } from "./wind";

export type { SingleExhibit };

export const SINGLE_EXHIBITS: SingleExhibit[] = [development, trend, wind, indication];
