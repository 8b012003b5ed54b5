/** @jsxRuntime classic */
/** @jsx tools.h */
/** @jsxFrag Group */
const tools = { h: (...all) => all, Inner: 'inner' };
const Group = 'group';

export const Classic = () => <><tools.Inner a:z b=<i /> {...{ c: 1 }} key="k" /> {...[1, 2]}</>;
