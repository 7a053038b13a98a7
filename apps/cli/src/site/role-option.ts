import { ROLES } from "@heatplan/plant";
import { Option } from "commander";

export function roleOption(): Option {
  return new Option("--role <role>", "each role may do all that the one before it may")
    .choices(ROLES)
    .makeOptionMandatory();
}
