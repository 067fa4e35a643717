import { expect, test } from "vitest";
import { libraries } from "../workspace.js";
import { describeApi } from "./describe-api.js";

test.each(libraries)("$name exports what its snapshot says (npm run update-api accepts a change)", async (library) => {
  await expect(describeApi(library)).toMatchFileSnapshot(`../../api/${library.name.split("/")[1]}.txt`);
});
