packages:
  - packages/*
  - apps/*
  - tooling/bench
  - tooling/rigs/usb

# Siblings are named by plain version ranges, because npm cannot install a repository that holds a
# `workspace:` specifier.
linkWorkspacePackages: true
preferWorkspacePackages: true
saveWorkspaceProtocol: false

# Every native dependency ships prebuilt binaries, so no install script has to run.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"
  - core-js
  - esbuild
  - usb

# Node-RED's test helper loads this package from beside Node-RED, which does not declare it.
packageExtensions:
  node-red:
    dependencies:
      "@node-red/registry": 4.1.18
