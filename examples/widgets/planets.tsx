import { Box, type Child, createNavigator, List, Text } from "triptych-ui";
import { PLANETS, type Planet } from "./solar-system.js";

const { Navigator, RouteLink, useNavigation } = createNavigator<{ all: undefined; planet: { planet: Planet } }>();

function All(): Child {
  const navigation = useNavigation();
  return (
    <List label="Planets" items={PLANETS} selectOn="click" onSelect={(planet) => navigation.push("planet", { planet })}>
      {(planet) => planet.name}
    </List>
  );
}

function Details({ planet }: { planet: Planet }): Child {
  const next = PLANETS[PLANETS.indexOf(planet) + 1];
  return (
    <Box padding="1 2" gap={1}>
      <Text>
        {planet.name} has a radius of {planet.radius} km, and goes round the Sun in {planet.year} days.
      </Text>
      {next && (
        <Text>
          Next comes{" "}
          <RouteLink autoFocus to={["planet", { planet: next }]}>
            {next.name}
          </RouteLink>
          .
        </Text>
      )}
      <Text color="muted">Escape goes back.</Text>
    </Box>
  );
}

export function Planets(): Child {
  return (
    <Navigator
      initial={["all"]}
      routes={{ all: { title: "Planets", view: All }, planet: { title: ({ planet }) => planet.name, view: Details } }}
    />
  );
}
