import { version } from "../package.json";
import { escaped } from "./escaped.js";

export const LOCAL_ADDRESS = "https://localhost:3000";

// Office tells add-ins apart by id, and a sideloaded copy must not pass for the deployed one.
const IDS = { local: "6f0c1d52-3b7e-4a19-9c44-8e2a5d71b0f3", deployed: "b84e97a6-52d1-4c08-a3f7-1d6c9e0b4a25" };

/** Character references keep the manifest ASCII, which survives Windows PowerShell's recoding of redirected output. */
function ascii(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}

function localised(tag: string, attributes: string, english: string, japanese: string): string {
  const override = tag.startsWith("bt:") ? "bt:Override" : "Override";
  return `<${tag} ${attributes}DefaultValue="${english}"><${override} Locale="ja-JP" Value="${ascii(japanese)}"/></${tag}>`;
}

export const LAST_REVISION = 999;

export interface ManifestOptions {
  /** Without one the functions have bare names. */
  namespace?: string;
  /** Counts the changes to the manifest within one release. */
  revision?: number;
  /** For a second deployment in one organisation. */
  id?: string;
}

/** Office takes a changed manifest only when the version rises. It allows four parts, and refuses one below 1.0. */
function manifestVersion(revision: number): string {
  const [major, minor, patch = 0] = version.split(".").map((part) => parseInt(part));
  return `1.${major}.${minor}.${patch * (LAST_REVISION + 1) + revision}`;
}

/** The add-in's manifest for a server at `address`. */
export function excelManifest(address: string, { namespace, revision = 0, id }: ManifestOptions = {}): string {
  const base = escaped(address);
  const isLocal = new URL(address).hostname === "localhost";
  const pane = `${base}/taskpane.html${namespace ? `?namespace=${namespace}` : ""}`;
  const suffix = isLocal ? " (local)" : "";
  const sizes = [16, 32, 80];
  const icon = `<Icon>${sizes.map((size) => `<bt:Image size="${size}" resid="Icon.${size}"/>`).join("")}</Icon>`;
  const english = "Japan's fuel cost adjustment and electricity bills, to the yen.";
  const japanese = "燃料費調整単価と電気料金を1円単位で計算します。";
  // An empty namespace stops desktop Excel from loading the add-in, so without one its element and its string are left out.
  const namespaceElement = namespace ? `\n            <Namespace resid="Functions.Namespace"/>` : "";
  const namespaceString = namespace
    ? `\n        <bt:String id="Functions.Namespace" DefaultValue="${namespace}"/>`
    : "";
  return `<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>${id ?? (isLocal ? IDS.local : IDS.deployed)}</Id>
  <Version>${manifestVersion(revision)}</Version>
  <ProviderName>nencho</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  ${localised("DisplayName", "", `nencho${suffix}`, `nencho 燃調${suffix}`)}
  ${localised("Description", "", english, japanese)}
  <IconUrl DefaultValue="${base}/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="${base}/icon-64.png"/>
  <SupportUrl DefaultValue="${base}/"/>
  <AppDomains>
    <AppDomain>${escaped(new URL(address).origin)}</AppDomain>
  </AppDomains>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="${pane}"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Pane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script><SourceLocation resid="Functions.Script.Url"/></Script>
            <Page><SourceLocation resid="Pane.Url"/></Page>
            <Metadata><SourceLocation resid="Functions.Metadata.Url"/></Metadata>${namespaceElement}
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Pane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Nencho.Group">
                <Label resid="Group.Label"/>
                ${icon}
                <Control xsi:type="Button" id="Nencho.Open">
                  <Label resid="Open.Label"/>
                  <Supertip><Title resid="Open.Label"/><Description resid="Open.Tip"/></Supertip>
                  ${icon}
                  <Action xsi:type="ShowTaskpane"><SourceLocation resid="Pane.Url"/></Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        ${sizes.map((size) => `<bt:Image id="Icon.${size}" DefaultValue="${base}/icon-${size}.png"/>`).join("\n        ")}
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="${pane}"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="${base}/functions.js"/>
        ${localised("bt:Url", 'id="Functions.Metadata.Url" ', `${base}/functions.json`, `${base}/functions.ja.json`)}
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="nencho${suffix}"/>
        ${localised("bt:String", 'id="Open.Label" ', "Fuel adjustment", "燃料費調整")}${namespaceString}
      </bt:ShortStrings>
      <bt:LongStrings>
        ${localised("bt:String", 'id="Open.Tip" ', english, japanese)}
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
`;
}
