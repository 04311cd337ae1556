export { decodeText, utf16Of } from "./file/decode.js";
