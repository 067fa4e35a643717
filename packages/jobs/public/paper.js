// Copied to dist/paper.js, a published way to start `npm run paper`.
import "../../../tooling/paper/dist/main.js";
