/** Finds a Chromium for the tests, without any download outside npm. */
import { chromium, type LaunchOptions } from '@playwright/test';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const require = createRequire(import.meta.url);

const UNWANTED_FEATURES = [
  // Each test opens a window, which would load the pages of its address bar and start a process to spare.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // Chromium heeds only the last list that it is given, so this one repeats Playwright's.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'msEdgeUpdateLaunchServicesPreferredVersion',
  'msForceBrowserSignIn',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

const ARGS = [
  // Software WebGL, so that the plots look the same with and without a graphics card.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // The rest of the page is painted directly, which takes about half the time that going through it does.
  '--disable-gpu-compositing',
  `--disable-features=${UNWANTED_FEATURES}`,
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const windowsRoots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);
const INSTALLED = [
  '/opt/google/chrome/chrome',
  '/opt/microsoft/msedge/msedge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...windowsRoots.flatMap((root) => [
    join(root, 'Google/Chrome/Application/chrome.exe'),
    join(root, 'Microsoft/Edge/Application/msedge.exe'),
  ]),
];
const ON_PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));

/** The Chromium that npm installed. A bare system lacks NSS, and a font with the glyphs that 3D markers are made of. */
async function packaged(): Promise<LaunchOptions> {
  const { default: bundle } = await import('@sparticuz/chromium');
  const executablePath = await bundle.executablePath();
  const fonts = join(tmpdir(), 'pareto-lab-fonts');
  const faces = join(dirname(require.resolve('dejavu-fonts-ttf/package.json')), 'ttf');
  mkdirSync(fonts, { recursive: true });
  writeFileSync(join(fonts, 'fonts.conf'), `<fontconfig><dir>${faces}</dir><cachedir>${fonts}</cachedir></fontconfig>`);
  const env: Record<string, string> = { ...(process.env as Record<string, string>), FONTCONFIG_PATH: fonts };
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    const archive = join(dirname(require.resolve('@sparticuz/chromium')), '../../bin/al2023.tar.br');
    const libraries = join(tmpdir(), 'pareto-lab-libraries');
    mkdirSync(libraries, { recursive: true });
    execFileSync('tar', ['-x', '-C', libraries], { input: brotliDecompressSync(readFileSync(archive)) });
    env.LD_LIBRARY_PATH = join(libraries, 'lib');
  }
  return { executablePath, env };
}

export async function findBrowser(): Promise<LaunchOptions> {
  const given = process.env.PARETO_LAB_BROWSER;
  const executablePath =
    given ?? [chromium.executablePath(), ...INSTALLED, ...ON_PATH].find((path) => existsSync(path));
  if (executablePath && executablePath !== 'packaged') return { executablePath, args: ARGS };
  if (process.platform === 'linux' && process.arch === 'x64') return { ...(await packaged()), args: ARGS };
  throw new Error(
    'The browser tests need Chrome, Edge or Chromium. Install one, or run "npx playwright install chromium", ' +
      'or set PARETO_LAB_BROWSER to the path of one.',
  );
}
