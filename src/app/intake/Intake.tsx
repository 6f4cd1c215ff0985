import { FileUp } from 'lucide-react';
import { lazy, useEffect, useState, type ReactNode } from 'react';
import { PASTED } from '../../workers/lab/files/file-protocol.ts';
import { Guard } from '../ui/Guard.tsx';
import { openFiles } from './files.ts';
import { usePreviewed } from './previewing.ts';

const DataDialog = lazy(() => import('./preview/DataDialog.tsx'));

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

function paste(event: ClipboardEvent): void {
  if (!event.clipboardData || (event.target instanceof Element && event.target.closest('input, textarea'))) return;
  const text = event.clipboardData.getData('text/plain');
  // A spreadsheet puts a picture of the cells beside their text.
  const files = /\n|^\s*[[{]/.test(text) ? [new File([text], PASTED)] : [...event.clipboardData.files];
  void openFiles(files);
}

/** Takes a file that is dropped or pasted anywhere on the page, and previews a point file. */
export function Intake(): ReactNode {
  const [hovering, setHovering] = useState(false);
  const { previewed } = usePreviewed();
  useEffect(() => {
    const life = new AbortController();
    const options = { signal: life.signal };
    const over = (event: DragEvent): void => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setHovering(event.type === 'dragover');
      if (event.type === 'drop') void openFiles([...(event.dataTransfer?.files ?? [])]);
    };
    addEventListener('dragover', over, options);
    addEventListener('drop', over, options);
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? setHovering(false), options);
    addEventListener('paste', paste, options);
    return () => life.abort();
  }, []);
  return (
    <>
      {hovering && (
        <div className="drop-zone">
          <FileUp size={32} aria-hidden />
          Drop a table, a log, a run or a study
        </div>
      )}
      <Guard quiet>{previewed && <DataDialog key={previewed.input.file.id} {...previewed} />}</Guard>
    </>
  );
}
