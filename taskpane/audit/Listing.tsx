import { Link } from '@fluentui/react-components';
import { useState, type ReactElement, type ReactNode } from 'react';
import { parseReference } from '../../workbook/address';
import type { Workbook } from '../../workbook/workbook';
import { CellLink } from '../CellLink';
import { say } from '../language';
import { useLayout } from '../layout';

const [FIRST, MORE] = [10, 100];

interface ListingProps<Item> {
  title: string;
  items: readonly Item[];
  children(item: Item): ReactNode;
}

/** A list that may be very long shows its start, and more on request. An empty one shows nothing. */
export function Listing<Item>({ title, items, children }: ListingProps<Item>): ReactElement | null {
  const layout = useLayout();
  const [count, setCount] = useState(FIRST);
  if (items.length === 0) return null;
  return (
    <section className={layout.section} aria-label={title}>
      <h3 className={layout.title}>
        {title} ({items.length})
      </h3>
      <ul className={layout.list}>
        {items.slice(0, count).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {items.length > FIRST && (
        <Link as="button" onClick={() => setCount(count < items.length ? count + MORE : FIRST)}>
          {count < items.length ? say('Show more', 'En afficher plus') : say('Show fewer', 'En afficher moins')}
        </Link>
      )}
    </section>
  );
}

/** `address` has its sheet. What is no address is shown as it is. */
export function AddressLink({
  workbook,
  address,
  children,
}: {
  workbook: Workbook;
  address: string;
  children?: string;
}): ReactElement {
  const target = parseReference(address);
  return target ? (
    <CellLink workbook={workbook} to={target}>
      {children}
    </CellLink>
  ) : (
    <>{children ?? address}</>
  );
}
