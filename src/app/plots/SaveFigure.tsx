import { ImageDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { messageOf } from '../../engine/messages/errors.ts';
import { Button } from '../ui/Button.tsx';
import { download, fileName } from '../ui/files.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { complain } from '../ui/notices.ts';
import type { Figure } from './figure.ts';
import { imageOf, type PrintOptions } from './print.ts';

interface SaveFigureProps extends Partial<PrintOptions> {
  /** What it shows; also the file's name, and its title unless it has another. */
  name: string;
  figure?: Figure;
  /** Further ways of saving it. */
  more?: MenuItem[];
}

export function SaveFigure({ name, figure, more = [], title = name, ...options }: SaveFigureProps): ReactElement {
  const items = (['svg', 'png'] as const).map((format) => ({
    label: `Save as ${format.toUpperCase()}`,
    onSelect(): void {
      if (!figure) return;
      imageOf(figure, format, { title, ...options })
        .then((image) => download(image, fileName([name], format)))
        .catch((error: unknown) => {
          complain(`The figure could not be saved: ${messageOf(error)}`);
        });
    },
  }));
  return (
    <Menu items={[...items, ...more]}>
      <Button
        tone="quiet"
        className="icon-only"
        icon={ImageDown}
        disabled={!figure}
        aria-label={`Save figure: ${name}`}
        title="Save figure"
      />
    </Menu>
  );
}
