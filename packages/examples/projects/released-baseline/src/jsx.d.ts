declare namespace JSX {
  type Element = string;
  type IntrinsicElements = Record<string, object>;
}
