import { Button, Caption1, makeStyles, mergeClasses, Text, tokens } from '@fluentui/react-components';
import { useEffect, useRef, useState, type DragEvent, type ReactElement } from 'react';
import { say } from '../language';

const useStyles = makeStyles({
  zone: {
    display: 'flex',
    flexDirection: 'column',
    alignItems: 'center',
    gap: tokens.spacingVerticalS,
    padding: `${tokens.spacingVerticalXXL} ${tokens.spacingHorizontalM}`,
    textAlign: 'center',
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  compact: {
    flexDirection: 'row',
    justifyContent: 'space-between',
    padding: tokens.spacingHorizontalS,
    textAlign: 'left',
  },
  over: { backgroundColor: tokens.colorBrandBackground2 },
  name: { minWidth: 0, overflowWrap: 'anywhere' },
  button: { flexShrink: 0 },
  hint: { color: tokens.colorNeutralForeground3 },
});

interface DropZoneProps {
  /** The file that is open, if any. */
  fileName: string | undefined;
  onFiles(files: File[]): void;
}

export function DropZone({ fileName, onFiles }: DropZoneProps): ReactElement {
  const styles = useStyles();
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    // A file dropped beside the zone would replace the page, in which the functions or the workbench's grid run.
    const ignore = (event: Event): void => event.preventDefault();
    const types = ['dragover', 'drop'];
    types.forEach((type) => window.addEventListener(type, ignore));
    return () => types.forEach((type) => window.removeEventListener(type, ignore));
  }, []);

  function onDrag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer.files.length > 0) onFiles([...event.dataTransfer.files]);
  }

  return (
    <div
      className={mergeClasses(styles.zone, fileName !== undefined && styles.compact, isOver && styles.over)}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <Text weight="semibold" size={fileName ? 200 : 300} className={styles.name}>
        {fileName ?? say('Drop a file here', 'Déposez un fichier ici')}
      </Text>
      <Button
        className={styles.button}
        appearance={fileName ? 'secondary' : 'primary'}
        size={fileName ? 'small' : 'medium'}
        onClick={() => picker.current?.click()}
      >
        {fileName ? say('Change', 'Changer') : say('Choose a file', 'Choisir un fichier')}
      </Button>
      {!fileName && (
        <Caption1 align="center" className={styles.hint}>
          {say(
            "EIOPA's monthly zip or workbook, a curve, a mortality table, a triangle or a list. The file is read on this computer and sent nowhere.",
            'Le zip ou le classeur mensuel de l’EIOPA, une courbe, une table de mortalité, un triangle ou une liste. Le fichier est lu sur cet ordinateur et n’est envoyé nulle part.',
          )}
        </Caption1>
      )}
      <input
        ref={picker}
        type="file"
        hidden
        aria-label={say('File to import', 'Fichier à importer')}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // Otherwise the same file, once corrected, could not be chosen again.
          target.value = '';
        }}
      />
    </div>
  );
}
