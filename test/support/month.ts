import seedrandom from "seedrandom";

/** The 29 columns of BTS's on-time data of 2008. */
export const MONTH_HEADER =
  "Year,Month,DayofMonth,DayOfWeek,DepTime,CRSDepTime,ArrTime,CRSArrTime,UniqueCarrier,FlightNum,TailNum,ActualElapsedTime,CRSElapsedTime,AirTime,ArrDelay,DepDelay,Origin,Dest,Distance,TaxiIn,TaxiOut,Cancelled,CancellationCode,Diverted,CarrierDelay,WeatherDelay,NASDelay,SecurityDelay,LateAircraftDelay".split(
    ",",
  );

const CARRIERS = ["DL", "AA", "US", "MQ", "OH", "UA", "NW", "FL", "CO", "B6"];
const HUBS = ["ATL", "ORD", "DFW", "DEN", "LAX", "LGA"];

const clock = (minutes: number): number => Math.floor((minutes % 1440) / 60) * 100 + (minutes % 60);

/**
 * The rows of a synthetic April 2008, a carrier at a time as BTS has them. Every flight touches a hub, of which LGA has
 * one flight in twenty. Some land after midnight.
 */
export function* syntheticMonth(flightsADay: number, days = 30): Generator<(string | number)[]> {
  const random = seedrandom("month");
  const below = (limit: number): number => Math.floor(random() * limit);
  for (const carrier of CARRIERS) {
    const flights = Array.from({ length: flightsADay / CARRIERS.length }, (_, at) => {
      const ends = [HUBS[at % 20 === 0 ? 5 : at % 5], `Q${String.fromCharCode(65 + below(26), 65 + below(11))}`];
      if (below(2)) ends.reverse();
      return { number: at + 1, ends, leaves: 360 + below(990), takes: 50 + below(200) };
    });
    for (let day = 1; day <= days; day++) {
      for (const { number, ends, leaves, takes } of flights) {
        // No two days are the same.
        const [due, late] = [leaves + below(20), below(40)];
        const times = [due + late, due, due + takes + late, due + takes].map(clock);
        const figures = [takes, takes, takes - 25, late, late, ...ends, takes * 7, 5 + below(9), 9 + below(20)];
        const delays = late > 15 ? [late, 0, 0, 0, 0] : ["NA", "NA", "NA", "NA", "NA"];
        const tail = `N${100 + below(900)}${carrier}`;
        yield [2008, 4, day, (day % 7) + 1, ...times, carrier, number, tail, ...figures, 0, "", 0, ...delays];
      }
    }
  }
}

export function syntheticMonthCsv(flightsADay: number): string {
  return `${MONTH_HEADER}\n${Array.from(syntheticMonth(flightsADay), (row) => `${row}\n`).join("")}`;
}
