import { Moon, Sun } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { lazy, type ReactElement } from 'react';
import { Intake } from './intake/Intake.tsx';
import { LabScreen } from './lab/LabScreen.tsx';
import { SCREENS, useScreen } from './route.ts';
import { IconButton } from './ui/Button.tsx';
import { Guard } from './ui/Guard.tsx';
import { NoticeList } from './ui/NoticeList.tsx';
import { toggleTheme, useTheme } from './ui/theme.ts';
import { JobList } from './work/JobList.tsx';

const LabActions = lazy(() => import('./lab/LabActions.tsx'));

const CONTENTS = {
  lab: LabScreen,
  explore: lazy(() => import('./explore/ExploreScreen.tsx')),
  studies: lazy(() => import('./studies/StudiesScreen.tsx')),
  runs: lazy(() => import('./runs/RunsScreen.tsx')),
};

export function App(): ReactElement {
  const screen = useScreen();
  const dark = useTheme() === 'dark';
  const Content = CONTENTS[screen];
  return (
    <Tooltip.Provider delayDuration={350} disableHoverableContent>
      <header className="masthead">
        <h1>
          <img src="./favicon.svg" alt="" width="22" height="22" />
          Pareto Archive Lab
        </h1>
        <nav aria-label="Screens">
          {Object.entries(SCREENS).map(([name, label]) => (
            <a key={name} href={`#/${name}`} aria-current={name === screen ? 'page' : undefined}>
              {label}
            </a>
          ))}
        </nav>
        <JobList />
        <div className="actions">
          <Guard quiet>{screen === 'lab' && <LabActions />}</Guard>
          <IconButton icon={dark ? Sun : Moon} label={dark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme} />
        </div>
      </header>
      <main>
        <Guard key={screen}>
          <Content />
        </Guard>
      </main>
      <NoticeList />
      <Intake />
    </Tooltip.Provider>
  );
}
