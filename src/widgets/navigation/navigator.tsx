import {
  Box,
  type BoxProps,
  type Child,
  type Component,
  computed,
  createContext,
  For,
  Keep,
  onLayout,
  Row,
  read,
  Show,
  Text,
  untracked,
  useContext,
  useKeys,
  useLocale,
  type View,
  type ViewProps,
  type Widened,
} from "../../core.js";
import { callRef } from "../call-ref.js";
import { Link } from "../controls/link.js";
import { claiming } from "../key-claims.js";
import { whenPageTakesFocusAway } from "./page-focus.js";
import { type Destination, type Navigation, routeStack, type Visit } from "./route-stack.js";

/** One route: a component that takes its parameters as props, and its title. */
export interface Route<Params> {
  title: string | ((params: Params) => string);
  view: (params: Params) => Child;
}

/** The props of a `Navigator`. */
export interface NavigatorProps<Routes, Wide extends boolean = false> extends ViewProps {
  /** The title and the component of each screen, by name. */
  routes: Widened<Wide, { [Name in keyof Routes]: Route<Routes[Name]> }>;
  /** The first screen: `["home"]`, or `["user", { id: 7 }]`. */
  initial: Destination<Routes>;
  /** Whether to show the title and the way back. Defaults to true. */
  titleBar?: boolean;
  /** Gets what `useNavigation` gives, to drive it from outside. */
  controlRef?: (navigation: Navigation<Routes>) => void;
}

/** What `createNavigator` gives, all typed by one set of routes. */
export interface NavigatorParts<Routes> {
  /** Shows the top of a stack of screens. Those under it keep their state. Escape and Alt+Left go back. */
  Navigator: Component<NavigatorProps<Routes, boolean>>;
  /** Text that opens a screen when it is clicked, or on Enter. It can stand inside a `Text`. */
  RouteLink: Component<
    BoxProps & {
      /** The screen to open: `["home"]`, or `["user", { id: 7 }]`. */
      to: Destination<Routes>;
    }
  >;
  /** The navigation of the `Navigator` around the calling component. */
  useNavigation(): Navigation<Routes>;
}

/** Makes a navigator for routes that are given as a type: the parameters of each, by name. */
export function createNavigator<Routes>(): NavigatorParts<Routes> {
  const context = createContext<Navigation<Routes> | undefined>(undefined);

  function useNavigation(): Navigation<Routes> {
    const navigation = useContext(context);
    if (!navigation) throw new Error("useNavigation and RouteLink work only inside their Navigator.");
    return navigation;
  }

  function Navigator({
    routes,
    initial,
    titleBar = true,
    controlRef,
    ...props
  }: NavigatorProps<Routes, boolean>): Child {
    const { word } = useLocale();
    // A route that has gone is remembered, since its screen stays while there is no other to show.
    const current = computed(() => read(routes));
    let seen = current.peek();
    const known = computed(() => {
      seen = { ...seen, ...current.value };
      return seen;
    });
    const navigation = routeStack<Routes>(() => Object.keys(current.value ?? {}), initial);
    const { stack } = navigation;
    const titleOf = (visit: Visit<Routes> | undefined): string => {
      const title = visit && known.value[visit.name].title;
      return typeof title === "function" ? title((visit as Visit<Routes>).params) : (title ?? "");
    };
    useKeys({ "escape alt+left": claiming(() => stack.value.length > 1, navigation.back) });
    callRef(controlRef, navigation);

    const top = (): Visit<Routes> => stack.value.at(-1) as Visit<Routes>;
    const screens = new WeakMap<object, View>();
    const lastFocused = new WeakMap<object, View>();
    let shown = top();
    onLayout(() => {
      if (shown !== top()) lastFocused.get(top())?.focus();
      shown = top();
    });
    const keepFocus = whenPageTakesFocusAway(top, () => screens.get(top())?.focus());

    const screenOf = (visit: Visit<Routes>): Child => {
      const view = (): Component<object> => known.value[visit.name].view as Component<object>;
      // A refresh of the routes makes each inline function anew. That alone must not remount a screen.
      const source = computed(() => String(view()));
      const content = (): Child => {
        void source.value;
        const Content = untracked(view);
        return <Content {...(visit.params as object)} />;
      };
      return (
        <Keep when={() => top() === visit}>
          <Box
            role="region"
            label={() => titleOf(visit)}
            flexGrow={1}
            ref={(view) => screens.set(visit, view)}
            onFocus={({ target }) => lastFocused.set(visit, target)}
          >
            {content}
          </Box>
        </Keep>
      );
    };
    return (
      <Box {...props} defaults={{ kind: "Navigator", role: "group", flexGrow: 1, ...keepFocus, ...props.defaults }}>
        <Show when={titleBar}>
          <Row kind="TitleBar" role="navigation" defaults={{ gap: 2, paddingX: 1, borderBottom: true }}>
            <Show when={() => stack.value.length > 1}>
              <Link
                underline={false}
                label={() => word("back", "Back")}
                maxWidth="40%"
                ellipsis
                onPress={navigation.back}
              >
                ‹ {() => titleOf(stack.value.at(-2))}
              </Link>
            </Show>
            <Text role="heading" bold ellipsis>
              {() => titleOf(top())}
            </Text>
          </Row>
        </Show>
        <context.Provider value={navigation}>
          <For each={stack}>{screenOf}</For>
        </context.Provider>
      </Box>
    );
  }

  function RouteLink({ to, ...props }: BoxProps & { to: Destination<Routes> }): Child {
    const navigation = useNavigation();
    return (
      <Link {...props} onPress={() => navigation.push(...to)} defaults={{ kind: "RouteLink", ...props.defaults }} />
    );
  }

  return { Navigator, RouteLink, useNavigation };
}
