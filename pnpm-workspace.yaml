packages:
  - packages/*
  - apps/*
  - tooling/*

# Siblings are named by plain version ranges, because npm cannot install a repository that holds a
# `workspace:` specifier.
linkWorkspacePackages: true
preferWorkspacePackages: true
saveWorkspaceProtocol: false

# Every native dependency ships prebuilt binaries, so no install script has to run.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"
  - esbuild
  - usb
