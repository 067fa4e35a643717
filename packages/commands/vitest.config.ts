export { default } from "@feedarc/config/vitest";
