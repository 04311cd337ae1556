// The yardstick: a bare Bolt app that echoes a command.
import { App, LogLevel } from "@slack/bolt";

const app = new App({
  token: process.env.SLACK_BOT_TOKEN,
  signingSecret: process.env.SLACK_SIGNING_SECRET,
  botId: "B1",
  botUserId: "U1",
  tokenVerificationEnabled: false,
  logLevel: LogLevel.ERROR,
});
app.command("/bill", ({ command, ack }) => ack({ response_type: "ephemeral", text: command.text }));
const server = await app.start({ host: "127.0.0.1", port: 0 });
console.log(`http://127.0.0.1:${server.address().port}/`);
