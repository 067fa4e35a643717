export { InputError } from "@feedarc/runtime";
