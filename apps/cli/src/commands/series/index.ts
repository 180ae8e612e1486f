import type { Command } from "commander";
import type { Context } from "../../context";
import { listCommand } from "./list";
import { recordCommand } from "./record";
import { sumCommand } from "./sum";
import { trendCommand } from "./trend";
import { upkeepCommands } from "./upkeep";
import { waterfallCommand } from "./waterfall";

export function seriesCommand(program: Command, context: Context): void {
  const series = program.command("series").description("record frames in an archive, and sum or plot them");
  for (const register of [
    recordCommand,
    listCommand,
    sumCommand,
    trendCommand,
    waterfallCommand,
    upkeepCommands,
  ])
    register(series, context);
}
