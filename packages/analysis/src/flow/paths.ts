/** A property's name, a parameter's position, or one of the constants below. */
export type PathStep = string | number;

/** The way from a value to something that it holds, outermost first. */
export type Path = readonly PathStep[];

/** What a function gives. */
export const RESULT = -1;
/** An element of an array. */
export const ELEMENT = -2;
/** What a promise gives. */
export const PROMISED = -3;
/** A property whose key is computed. */
export const ANY_KEY = -4;
