import { ChevronDown, Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from './Button.tsx';
import { Menu, type MenuItem } from './Menu.tsx';

export function ExportButton({ items }: { items: MenuItem[] }): ReactElement {
  return (
    <Menu items={items}>
      <Button icon={Download}>
        Export <ChevronDown size={14} aria-hidden />
      </Button>
    </Menu>
  );
}
