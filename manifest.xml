<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>b7a1f6d2-4c3e-4e8a-9d15-6f0c2a8e51c4</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Halley</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Halley"/>
  <Description DefaultValue="Solvency II and IFRS 17 worksheet functions, with EIOPA curves, mortality tables and an audit trail.">
    <Override Locale="fr-FR" Value="Fonctions de calcul Solvabilité II et IFRS 17, avec les courbes de l’EIOPA, les tables de mortalité et une piste d’audit."/>
    <Override Locale="fr-BE" Value="Fonctions de calcul Solvabilité II et IFRS 17, avec les courbes de l’EIOPA, les tables de mortalité et une piste d’audit."/>
    <Override Locale="fr-CA" Value="Fonctions de calcul Solvabilité II et IFRS 17, avec les courbes de l’EIOPA, les tables de mortalité et une piste d’audit."/>
    <Override Locale="fr-CH" Value="Fonctions de calcul Solvabilité II et IFRS 17, avec les courbes de l’EIOPA, les tables de mortalité et une piste d’audit."/>
    <Override Locale="fr-LU" Value="Fonctions de calcul Solvabilité II et IFRS 17, avec les courbes de l’EIOPA, les tables de mortalité et une piste d’audit."/>
    <Override Locale="fr-MC" Value="Fonctions de calcul Solvabilité II et IFRS 17, avec les courbes de l’EIOPA, les tables de mortalité et une piste d’audit."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/assets/support.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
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
            <Script>
              <SourceLocation resid="Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Pane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
            <Namespace resid="Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Pane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Halley.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Halley.ShowPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Pane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="fr-FR" Value="https://localhost:3000/functions.fr.json"/>
          <bt:Override Locale="fr-BE" Value="https://localhost:3000/functions.fr.json"/>
          <bt:Override Locale="fr-CA" Value="https://localhost:3000/functions.fr.json"/>
          <bt:Override Locale="fr-CH" Value="https://localhost:3000/functions.fr.json"/>
          <bt:Override Locale="fr-LU" Value="https://localhost:3000/functions.fr.json"/>
          <bt:Override Locale="fr-MC" Value="https://localhost:3000/functions.fr.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="ACT"/>
        <bt:String id="Group.Label" DefaultValue="Actuarial">
          <bt:Override Locale="fr-FR" Value="Actuariat"/>
          <bt:Override Locale="fr-BE" Value="Actuariat"/>
          <bt:Override Locale="fr-CA" Value="Actuariat"/>
          <bt:Override Locale="fr-CH" Value="Actuariat"/>
          <bt:Override Locale="fr-LU" Value="Actuariat"/>
          <bt:Override Locale="fr-MC" Value="Actuariat"/>
        </bt:String>
        <bt:String id="Button.Label" DefaultValue="Halley"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tip" DefaultValue="Load EIOPA curves, mortality tables and triangles into this workbook.">
          <bt:Override Locale="fr-FR" Value="Charger dans ce classeur des courbes de l’EIOPA, des tables de mortalité et des triangles."/>
          <bt:Override Locale="fr-BE" Value="Charger dans ce classeur des courbes de l’EIOPA, des tables de mortalité et des triangles."/>
          <bt:Override Locale="fr-CA" Value="Charger dans ce classeur des courbes de l’EIOPA, des tables de mortalité et des triangles."/>
          <bt:Override Locale="fr-CH" Value="Charger dans ce classeur des courbes de l’EIOPA, des tables de mortalité et des triangles."/>
          <bt:Override Locale="fr-LU" Value="Charger dans ce classeur des courbes de l’EIOPA, des tables de mortalité et des triangles."/>
          <bt:Override Locale="fr-MC" Value="Charger dans ce classeur des courbes de l’EIOPA, des tables de mortalité et des triangles."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
