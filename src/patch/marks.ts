// The character codes that start and end the lines of a hunk.
export const NEWLINE = 0x0a
export const SPACE = 0x20
export const PLUS = 0x2b
export const MINUS = 0x2d
export const BACKSLASH = 0x5c
