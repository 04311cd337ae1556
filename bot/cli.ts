import { codeOf } from "./fault.js";

async function main(given: string[]): Promise<number> {
  // `--json` may come first, but the commands look for it among their own arguments.
  const args = given[0] === "--json" && given.length > 1 ? [...given.slice(1), "--json"] : given;
  const name = args[0]?.replace(/^\//, "");
  if (name !== "bill" && name !== "fuel-adj") return (await import("./terminal/commands.js")).runCommand(args);
  return (await import("./terminal/question.js")).runQuestion(name === "bill" ? "bill" : "fuel", args.slice(1));
}

process.stdout.on("error", (error) => {
  // The reader has what it wanted, as with `| head`.
  if (codeOf(error) === "EPIPE") process.exit();
  throw error;
});
process.exitCode = await main(process.argv.slice(2));
