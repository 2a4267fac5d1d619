import { show } from "./show.ts";

/** A `Base` that only a constructor or a cast can make: `Brand<string, "UserId">`. */
export type Brand<Base, Name extends string> = Base & { readonly __brand: Name };

/** A `Base` that accepts plain values, but not values with another brand. */
export type SoftBrand<Base, Name extends string> = Base & { readonly __brand?: Name };

/** Checks plain values and gives them a brand. */
export interface BrandConstructor<Base, Branded extends Base> {
  /** Returns the value, branded. Throws a `TypeError` if it is not valid. */
  (value: Base): Branded;
  /** Whether the value is valid. */
  readonly is: (value: Base) => value is Branded;
}

interface AnyBrand {
  readonly __brand?: string;
}

type BaseOf<Branded> = Branded extends string
  ? string
  : Branded extends number
    ? number
    : Branded extends bigint
      ? bigint
      : Omit<Branded, "__brand">;

/**
 * Makes the validating constructor of a branded type that is already declared.
 *
 * @example
 * type UserId = Brand<string, "UserId">;
 * const UserId = brand<UserId>("UserId", (value) => value.startsWith("usr_"));
 */
export function brand<Branded extends AnyBrand = never>(
  name: NoInfer<NonNullable<Branded["__brand"]>>,
  isValid: (value: NoInfer<BaseOf<Branded>>) => boolean,
): BrandConstructor<BaseOf<Branded> | Branded, Branded>;
/**
 * Makes a validating constructor of `Brand<Base, Name>`. `Base` is what `isValid` takes, or `string`.
 *
 * @example
 * const Port = brand("Port", (value: number) => Number.isInteger(value) && value > 0);
 * type Port = ReturnType<typeof Port>;
 */
export function brand<Name extends string, Base = string>(
  name: Name,
  isValid: (value: Base) => boolean,
): BrandConstructor<Base, Brand<Base, Name>>;
export function brand<Base>(
  name: string,
  isValid: (value: Base) => boolean,
): BrandConstructor<Base, Base> {
  const construct = (value: Base): Base => {
    if (isValid(value)) return value;
    throw new TypeError(`${show(value)} is not a valid ${name}.`);
  };
  return Object.assign(construct, { is: (value: Base): value is Base => isValid(value) });
}
