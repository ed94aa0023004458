import {
  type CellEdit,
  type ChildrenOf,
  CodeEditor,
  type CodeEditorProps,
  createNavigator,
  createResource,
  DatePicker,
  type DatePickerProps,
  type Destination,
  Diff,
  type DiffPosition,
  type DiffProps,
  For,
  Form,
  type FormProps,
  type FormSchema,
  type HighlightedLine,
  type Highlighter,
  type Items,
  type KeyOf,
  List,
  type ListProps,
  type Loadable,
  Log,
  type LogProps,
  logBuffer,
  type Navigation,
  type NavigatorParts,
  type NavigatorProps,
  type Option,
  RadioGroup,
  type RadioGroupProps,
  type Route,
  type RowState,
  Select,
  type SelectMany,
  type SelectOne,
  type SelectProps,
  type Signal,
  Table,
  type TableColumn,
  type TableProps,
  Tree,
  type TreeProps,
} from "triptych-ui";
import { typeOf, typeTest } from "./type-test.js";

interface File {
  name: string;
  size: number;
  inside?: File[];
}
type Size = "small" | "large";

declare const text: Signal<string>;
declare const count: Signal<number>;
declare const size: Signal<Size>;
declare const sizes: Signal<Size[]>;
declare const files: Signal<File[]>;
declare const fileOptions: Option<File>[];
declare const lazyFiles: Items<File>;
declare const schema: FormSchema<File>;

typeTest("items that have yet to load", () => {
  const { data } = createResource(async (): Promise<File[]> => []);
  const Panel = <T,>(props: ListProps<T, boolean>) => <List border {...props} />;
  const loadable: Loadable<File[]> = data;
  // @ts-expect-error Its items are files.
  data satisfies Loadable<string[]>;
  <List items={loadable}>{(file) => typeOf(file).is<File>()}</List>;
  <List items={() => data.value?.slice(1)}>{(file) => typeOf(file).is<File>()}</List>;
  <Panel items={data}>{(file) => typeOf(file).is<File>()}</Panel>;
  <Log items={data}>{(file) => typeOf(file).is<File>()}</Log>;
  <Table items={data} columns={[]} onSelect={(file) => typeOf(file).is<File>()} />;
  <Tree items={data} childrenOf={(file) => file.inside} onSelect={(file) => typeOf(file).is<File>()} />;
  <For each={data}>{(file) => typeOf(file).is<File>()}</For>;
  // @ts-expect-error A plain undefined would never load.
  <List items={undefined} />;
});

typeTest("Select", () => {
  <Select options={["a", "b"]} value={() => text.value} onChange={(next) => typeOf(next).is<string>()} />;
  <Select options={["small", "large"]} value={size} onChange={(next) => typeOf(next).is<Size>()} />;
  <Select options={() => fileOptions} onChange={(next) => typeOf(next).is<File>()} />;
  <Select
    multiple
    options={sizes}
    value={() => sizes.value}
    onChange={(next) => typeOf(next[0]).is<Size | undefined>()}
  />;
  // @ts-expect-error The options are text, and the value is a number.
  <Select options={["a", "b"]} value={count} />;
  // @ts-expect-error With multiple, the value is an array.
  <Select multiple options={["a", "b"]} value={text} />;
  return [
    <T,>(props: SelectOne<T>) => <Select {...props} />,
    <T,>(props: SelectMany<T>) => <Select {...props} />,
    <T,>(props: SelectProps<T>) => <Select {...props} />,
  ];
});

typeTest("RadioGroup", () => {
  <RadioGroup options={() => sizes.value} value={() => size.value} onChange={(next) => typeOf(next).is<Size>()} />;
  <RadioGroup options={fileOptions} onChange={(next) => typeOf(next).is<File>()} />;
  // @ts-expect-error An object needs a label.
  <RadioGroup options={[{ value: 1 }]} />;
  return <T,>(props: RadioGroupProps<T>) => <RadioGroup {...props} />;
});

typeTest("DatePicker", () => {
  <DatePicker value={text} onChange={(next) => typeOf(next).is<string>()} />;
  // @ts-expect-error With multiple, the value is an array.
  <DatePicker multiple value={text} />;
  return (props: DatePickerProps) => <DatePicker {...props} />;
});

typeTest("List", () => {
  const key: KeyOf<File> = (file) => file.name;
  <List items={() => files.value} key={key}>
    {(file) => typeOf(file).is<File>()}
  </List>;
  <List items={lazyFiles}>{(_file, row) => typeOf(row).is<RowState<File>>()}</List>;
  <List items={files} onChange={(file) => typeOf(file).is<File>()} />;
  <List multiple items={() => files.value} onChange={(marked) => typeOf(marked[0]).is<File | undefined>()} />;
  // @ts-expect-error The value is one of the items.
  <List items={files} value={text} />;
  return <T,>(props: ListProps<T>) => <List {...props} />;
});

typeTest("Log", () => {
  <Log items={logBuffer()}>{(line) => typeOf(line).is<string>()}</Log>;
  <Log items={() => files.value}>{(file) => typeOf(file).is<File>()}</Log>;
  // @ts-expect-error It takes a list.
  <Log items={count} />;
  return <T,>(props: LogProps<T>) => <Log {...props} />;
});

typeTest("Table", () => {
  const edit: CellEdit<File> = { onSubmit: (file) => typeOf(file).is<File>() };
  const columns: TableColumn<File>[] = [{ title: "Name", value: "name", edit }];
  <Table items={files} columns={() => columns} onSelect={(file) => typeOf(file).is<File>()} />;
  <Table items={() => files.value} columns={[{ title: "Size", render: (file) => typeOf(file).is<File>() }]} />;
  <Table
    items={() => files.value}
    columns={[{ title: "Size", value: "size", edit: (file) => typeOf(file).is<File>() }]}
  />;
  // @ts-expect-error The items have no such field.
  <Table items={files} columns={[{ title: "Owner", value: "owner" }]} />;
  return <T,>(props: TableProps<T>) => <Table {...props} />;
});

typeTest("Tree", () => {
  const childrenOf: ChildrenOf<File> = (file) => file.inside;
  <Tree items={() => files.value} childrenOf={(file) => file.inside}>
    {(file) => typeOf(file).is<File>()}
  </Tree>;
  <Tree
    items={files}
    childrenOf={childrenOf}
    expanded={() => sizes.value}
    onExpand={(keys) => typeOf(keys).is<Size[]>()}
  />;
  // @ts-expect-error The children are items too.
  <Tree items={files} childrenOf={(file) => file.size} />;
  return <T, Key>(props: TreeProps<T, Key>) => <Tree {...props} />;
});

typeTest("Form", () => {
  <Form schema={schema} onSubmit={(output) => typeOf(output).is<File>()} />;
  <Form schema={() => schema} onSubmit={(output) => typeOf(output).is<File>()} />;
  <Form
    schema={schema}
    value={() => ({ name: text.value })}
    onChange={(next) => typeOf(next).is<{ name: string }>()}
  />;
  // @ts-expect-error It takes a Standard Schema.
  <Form schema={{ name: "string" }} />;
  return <Value, Output>(props: FormProps<Value, Output>) => <Form {...props} />;
});

typeTest("createNavigator", () => {
  type Routes = { home: undefined; file: { name: string } };
  const parts = createNavigator<Routes>();
  typeOf(parts).is<NavigatorParts<Routes>>();
  typeOf(parts.useNavigation()).is<Navigation<Routes>>();
  const file: Route<Routes["file"]> = { title: "File", view: (params) => typeOf(params.name).is<string>() };
  const initial: Destination<Routes> = ["file", { name: "a" }];
  <parts.Navigator initial={initial} routes={{ home: { title: "Home", view: () => "home" }, file }} />;
  // @ts-expect-error That route needs its parameters.
  <parts.RouteLink to={["file"]} />;
  // @ts-expect-error There is no such route.
  parts.useNavigation().push("away");
  return (props: NavigatorProps<Routes>) => <parts.Navigator {...props} />;
});

typeTest("Diff", () => {
  <Diff patch={() => text.value} onSelect={(position) => typeOf(position).is<DiffPosition>()} />;
  <Diff before={text} after={() => text.value} />;
  // @ts-expect-error A patch is text.
  <Diff patch={count} />;
  // @ts-expect-error There is no such mode.
  <Diff patch={text} mode="sideways" />;
  return (props: DiffProps) => <Diff {...props} />;
});

typeTest("CodeEditor", () => {
  const highlighter: Highlighter<number> = {
    highlightLine: (line, _language, depth = 0): HighlightedLine<number> => ({
      tokens: [{ text: line }],
      state: depth + 1,
    }),
  };
  <CodeEditor value={() => text.value} highlighter={highlighter} onChange={(next) => typeOf(next).is<string>()} />;
  // @ts-expect-error Its value is text.
  <CodeEditor value={count} />;
  // @ts-expect-error It cannot hide its text.
  <CodeEditor secret />;
  return (props: CodeEditorProps) => <CodeEditor {...props} />;
});
