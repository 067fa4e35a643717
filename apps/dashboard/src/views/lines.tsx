import { Box, Text, Transform } from "ink";
import { createContext, useContext } from "react";
import type { Model } from "../state/model.js";
import type { Place, Screen } from "../terminal/screen.js";
import type { Size } from "../text/panel.js";

/** A view fills exactly this size. */
export interface ViewProps extends Size {
  model: Model;
}

export const ScreenContext = createContext<Screen | undefined>(undefined);

/** A block of finished, full-width lines, or a floating one at `place`. Without a screen, Ink draws it. */
export function Lines({ lines, place }: { lines: string[]; place?: Place }) {
  const screen = useContext(ScreenContext);
  if (screen) {
    const handOver = () => {
      screen.add(lines, place);
      return "";
    };
    return <Transform transform={handOver}>.</Transform>;
  }
  return (
    <Box position={place ? "absolute" : "relative"} marginTop={place?.top} marginLeft={place?.left}>
      <Text>{lines.join("\n")}</Text>
    </Box>
  );
}
