export default function job(z) {
  const Order = z.object({
    id: z.uuid(),
    lines: z.array(z.tuple([z.string().min(2), z.coerce.number().int().positive()])).nonempty(),
    payment: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), last: z.string().regex(/^\d{4}$/) }),
      z.object({
        kind: z.literal('invoice'),
        email: z.email().transform((text) => text.toUpperCase()),
      }),
    ]),
    note: z.string().default('none'),
  });
  const good = {
    id: '123e4567-e89b-42d3-a456-426614174000',
    lines: [['ab', '2']],
    payment: { kind: 'invoice', email: 'a@b.co' },
  };
  console.log(JSON.stringify(Order.parse(good)));
  console.log(
    z.prettifyError(
      Order.safeParse({ id: 1, lines: [['a', 0.5]], payment: { kind: 'cash' } }).error,
    ),
  );
  console.log(JSON.stringify(z.toJSONSchema(Order, { io: 'input' })));
  console.log(Object.keys(z).join(' '));
}
