// The terminal's own colours, so that the dashboard suits light and dark themes alike.
export type Style = (text: string) => string;

export const coloured = (): boolean => !process.env.NO_COLOR;

const style =
  (open: number | string, close: number): Style =>
  (text) =>
    text && coloured() ? `\x1b[${open}m${text}\x1b[${close}m` : text;

export const plain: Style = (text) => text;
export const bold = style(1, 22);
export const dim = style(2, 22);
export const inverse = style(7, 27);
export const red = style(31, 39);
export const green = style(32, 39);
/** A fixed colour with a contrast of 4.4 or more on both black and white. The yellow of most themes is faint on white. */
export const amber = style("38;5;130", 39);
export const blue = style(34, 39);
export const magenta = style(35, 39);
export const cyan = style(36, 39);
