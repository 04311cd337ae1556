// Preloaded into the command under test, so that its calendar starts at TEST_NOW and runs on from there.
const RealDate = Date;
const offset = RealDate.parse(process.env.TEST_NOW) - RealDate.now();

globalThis.Date = class extends RealDate {
  constructor(...given) {
    super(...(given.length > 0 ? given : [RealDate.now() + offset]));
  }

  static now() {
    return RealDate.now() + offset;
  }
};
