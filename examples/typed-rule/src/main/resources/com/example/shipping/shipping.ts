interface Parcel {
  readonly country: string;
  readonly kilograms: number;
}

type Quote = { service: Service; cents: number };

enum Service {
  Post = 'post',
  Freight = 'freight',
}

class Tariff {
  constructor(
    private readonly base: number,
    private readonly perKilogram: number,
  ) {}

  price(...parcels: Parcel[]): number {
    return parcels.reduce((sum, { kilograms }) => sum + Math.ceil(kilograms) * this.perKilogram, this.base);
  }
}

const TARIFFS = {
  [Service.Post]: new Tariff(400, 100),
  [Service.Freight]: new Tariff(2500, 30),
} satisfies Record<Service, Tariff>;

export function quote(...parcels: [Parcel, ...Parcel[]]): Quote {
  const abroad = parcels.find(({ country }) => country !== 'DE');
  if (abroad) throw new RangeError(`We do not ship to ${abroad.country}`);
  const service = parcels.some(({ kilograms }) => kilograms > 30) ? Service.Freight : Service.Post;
  return { service, cents: TARIFFS[service].price(...parcels) };
}
