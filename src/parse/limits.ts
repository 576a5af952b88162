export const MAX_INPUT_BYTES = 64 * 2 ** 20;
export const MAX_NESTING = 10_000;

export const TOO_LARGE = 'the input is larger than the limit of 64 MB';
export const TOO_DEEP = 'the formula is nested deeper than the limit of 10,000';
