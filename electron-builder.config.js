/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.arpiter.Arpiter',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'dist', buildResources: 'resources/icons' },
  // A deb must name a home page, and the project has no fixed one.
  extraMetadata: { homepage: process.env.ARPITER_HOMEPAGE || 'https://arpiter.invalid' },
  publish: null,

  files: [
    'out',
    'resources',
    'LICENSE',
    '!**/*.map',
    '!**/node_modules/vexflow/{releases,src,tests,entry,build/cjs,build/types}',
    '!**/node_modules/{@julusian/midi,koffi}/{vendor,src-cpp,doc}',
    '!**/node_modules/jazz-midi/bin/{10_15,11_15}',
    '!**/node_modules/zod/src',
  ],
  // Native code, the clock thread with all that it imports, and the icon of Linux's About panel
  // cannot be read from an archive.
  asarUnpack: ['out/main/**', 'node_modules/**', 'package.json', 'resources/icons/**'],
  // Every native module ships prebuilt for Node-API, which Electron loads as it is.
  npmRebuild: false,
  electronLanguages: ['en-US'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Flipping a fuse breaks the signature, without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: [
    {
      ext: 'arpiter',
      name: 'Arpiter preset',
      description: 'Arpiter preset',
      mimeType: 'application/x-arpiter-preset',
      role: 'Editor',
    },
  ],

  mac: {
    target: 'dmg',
    icon: 'resources/icons/icon.png',
    category: 'public.app-category.music',
    extendInfo: {
      // App Nap would slow the first notes, played before the shell can block it.
      NSAppSleepDisabled: true,
      NSLocalNetworkUsageDescription:
        'Arpiter shares tempo with Ableton Link apps on your network while Link is on.',
    },
  },
  win: { target: 'nsis', icon: 'resources/icons/icon.png' },
  // electron-builder registers a file type on Windows only when it installs for every user.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  linux: {
    target: ['AppImage', 'deb'],
    icon: 'resources/icons/icon.svg',
    category: 'AudioVideo;Audio;Midi',
    maintainer: 'The Arpiter authors',
    syncDesktopName: true,
  },
  // By default the menu entry switches the sandbox off, even on systems that allow one.
  appImage: { executableArgs: [] },
  // Added to the libraries that electron-builder lists for Electron itself.
  deb: { fpm: ['--depends', 'libasound2 | libasound2t64'] },
};
