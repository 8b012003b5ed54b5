import { type ReactNode, createContext, useContext, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Classic } from './jsx/classic';

interface Item { id: number; name: string }
const Theme = createContext<'light' | 'dark'>('light');
const first = <T,>(all: T[]) => all[0];

function List<T extends Item>({ items, children }: { items: T[]; children?: ReactNode }) {
  const [selected] = useState<T>(() => first(items));
  const common = { lang: 'en' };
  return (
    <ul className={useContext(Theme)} data-count={items.length} hidden={false}>
      {items.map((item) => <li {...common} key={item.id} aria-current={item === selected}>{item.name}</li>)}
      {/* A comment is no child. */}
      {children}
    </ul>
  );
}

console.log(renderToString(
  <Theme.Provider value="dark">
    <h1 title='It&apos;s "two
      lines" \n'>Fish &amp; chips&nbsp;&#8364;&#x35; &unknown; &euro;&hearts;</h1>
    <>
      It's   one line,
      and // no comment {'and'} {1 < 2 ? <b>bold</b> : <i />}
    </>
    <List<Item> items={[{ id: 1, name: 'a<b' }, { id: 2, name: 'c' }]}><input disabled key="k" /></List>
    <svg><my-element /></svg>
  </Theme.Provider>,
));
console.log(JSON.stringify(Classic()));
