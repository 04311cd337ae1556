// Runs in the page before office.js, and plays desktop Excel's side of its private protocol (version 1.1.110 only).
(() => {
  const wrapped = (value) =>
    Array.isArray(value) ? { toArray: () => value.map(wrapped), dimensions: () => 1 } : value;
  const later = (done, value) => setTimeout(() => done(wrapped(value)));
  // The flag that Excel sends for allowErrorForDataTypeAny.
  const PASSES_ERRORS = 4;
  const waiting = new Map();
  let invoke, markReady;
  const ready = new Promise((resolve) => (markReady = resolve));

  const host = (window.excelHost = {
    /** Every action sent, with the object it was sent to. */
    actions: [],
    activeCell: { Address: "Sheet1!B2", Formulas: [[""]], Values: [[""]] },
    sheetNames: ["Sheet1"],
    /** Of the tables at the active cell. */
    tableNames: [],
    async call(name, ...given) {
      await ready;
      const id = waiting.size + 1;
      const answered = new Promise((resolve) => waiting.set(id, resolve));
      const ranges = given.map((value) => (value === null || Array.isArray(value) ? value : [[value]]));
      invoke(33, wrapped([[1, 1000, "", JSON.stringify([id, name, ranges, "", PASSES_ERRORS])]]));
      return answered;
    },
  });

  const objects = new Map();
  function resultOf(action, paths) {
    for (const path of Object.values(paths)) objects.set(path.Id, path);
    const { Name: on } = objects.get(action.ObjectPathId) ?? {};
    const given = action.ArgumentInfo?.Arguments ?? [];
    host.actions.push({ name: action.Name, given, on });
    if (action.Name === "_SetOsfControlContainerReadyForCustomFunctions") markReady();
    if (action.Name === "SetInvocationArrayResults")
      for (const [id, ok, value, code] of given[0]) waiting.get(id)({ ok, value, code });
    if (!action.QueryInfo) return [];
    const names = { Worksheets: host.sheetNames, GetTables: host.tableNames }[on];
    const value = names
      ? { _Items: names.map((Name) => ({ Id: Name, Name })) }
      : { ...host.activeCell, _ReferenceId: "cell" };
    return [{ ActionId: action.Id, Value: value }];
  }

  const locale = () => window.excelLocale ?? navigator.language;
  const getters = (values) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [`Get${name}`, () => value]));
  window.external = {
    GetLoggingAllowed: () => false,
    GetHostInfo: () => `Excel$Win32$16.01$${locale()}$$$disableLogging$3`,
    GetContext: () =>
      getters({
        AppType: 1,
        SolutionRef: "test",
        AppVersionMajor: 16,
        AppVersionMinor: 1,
        AppUILocale: locale(),
        AppDataLocale: locale(),
        DocUrl: "",
        AppCapabilities: 0,
        ActivationMode: 0,
        ControlIntegrationLevel: 0,
        SolutionToken: "",
        Settings: { Read() {}, Write() {} },
        SupportedMatrix: JSON.stringify({ CustomFunctions: "1.7", ExcelApi: "1.9", SharedRuntime: "1.1" }),
      }),
    RegisterEvent(event, _target, handler, done) {
      if (event === 33) invoke = handler;
      later(done, [0]);
    },
    Execute(method, parameters, done) {
      if (method !== 93) return later(done, [0]);
      const { Actions, ObjectPaths } = JSON.parse(parameters[0][4]);
      later(done, [
        0,
        [200, [], JSON.stringify({ Results: Actions.flatMap((action) => resultOf(action, ObjectPaths)) })],
      ]);
    },
  };
})();
