/** The mark: a slice of toast, drawn as a loaf's outline with a smaller one inside it. */
export function Slice({ crust = 11 }: { crust?: number }) {
  return (
    <svg className="slice" viewBox="0 0 100 100" aria-hidden>
      <Loaf inset={0} fill="var(--crust)" />
      <Loaf inset={crust} fill="var(--crumb)" />
    </svg>
  );
}

function Loaf({ inset, fill }: { inset: number; fill: string }) {
  const part = (x: number, y: number, height: number, radius: number) => ({
    x: x + inset,
    y: y + inset,
    width: 100 - 2 * (x + inset),
    height: height - 2 * inset,
    rx: radius - inset,
  });
  return (
    <g fill={fill}>
      <rect {...part(0, 0, 46, 23)} />
      <rect {...part(9, 15, 85, 14)} />
    </g>
  );
}
