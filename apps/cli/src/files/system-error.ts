export { errorCode, fileError } from "@dppkit/store";
