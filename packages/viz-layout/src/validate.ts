import { InputError } from "@feedarc/graph-core";
import { checkOptions } from "@feedarc/graph-core/internal-options";
import { COMPONENT_NAMES, DRAW_OPTIONS, type DrawOptions } from "./options.js";

/** Throws on a bad option, and returns a copy in which `componentOf` is text. */
export function checkDrawOptions(given: DrawOptions): DrawOptions {
  // These two also take numbers, which a declaration of text would refuse.
  const { component, componentOf, ...declared } = given;
  const options = checkOptions<DrawOptions>(DRAW_OPTIONS, declared);
  const isRank = Number.isInteger(component) && Number(component) >= 1;
  if (component !== undefined && !isRank && !COMPONENT_NAMES.some((name) => name === component)) {
    const choices = `${COMPONENT_NAMES.join(", ")} or a whole number from 1`;
    throw new InputError(`The component is ${choices}, not ${JSON.stringify(component)}.`);
  }
  if (component !== undefined && componentOf !== undefined) {
    throw new InputError("Choose the component either by its number or by one of its nodes, not both.");
  }
  if (options.layout === "levels" && (options.colorArcsBy ?? options.label ?? options.positions) !== undefined) {
    throw new InputError(
      "The levels layout shows no single nodes or arcs, so it cannot name, colour or order them. Choose another layout.",
    );
  }
  if (options.positions && options.inputOrder) {
    throw new InputError("Order the nodes either by their positions or as the input does, not both.");
  }
  return {
    ...options,
    component,
    componentOf: componentOf === undefined ? undefined : String(componentOf),
  };
}
