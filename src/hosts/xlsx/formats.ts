import type { Format } from "wasm-xlsxwriter";
import { FONT, type Style } from "../../workbook/book";
import type { Library } from "./library";

export function formatOf({ Format, FormatAlign, FormatBorder, FormatUnderline, Color }: Library, style: Style): Format {
  const across = { left: FormatAlign.Left, center: FormatAlign.Center, right: FormatAlign.Right };
  const down = { top: FormatAlign.Top, center: FormatAlign.VerticalCenter, bottom: FormatAlign.Bottom };

  let format = new Format().setFontName(FONT.name).setFontSize(style.fontSize ?? FONT.size);
  if (style.numberFormat && style.numberFormat !== "General") format = format.setNumFormat(style.numberFormat);
  if (style.bold) format = format.setBold();
  if (style.italic) format = format.setItalic();
  if (style.underline) format = format.setUnderline(FormatUnderline.Single);
  if (style.color) format = format.setFontColor(Color.parse(style.color));
  if (style.fill) format = format.setBackgroundColor(Color.parse(style.fill));
  if (style.align) format = format.setAlign(across[style.align]);
  if (style.verticalAlign) format = format.setAlign(down[style.verticalAlign]);
  if (style.wrap) format = format.setTextWrap();
  if (style.borderTop) format = format.setBorderTop(FormatBorder.Thin).setBorderTopColor(Color.parse(style.borderTop));
  if (style.borderBottom) {
    format = format.setBorderBottom(FormatBorder.Thin).setBorderBottomColor(Color.parse(style.borderBottom));
  }
  return format;
}
