export { type Overrides, openTubeForService, type ServiceOptions, type ServiceTube } from "./service-tube";
