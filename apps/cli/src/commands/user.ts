import { quote } from "@heatplan/common";
import {
  createUser,
  getUserNamed,
  listUsers,
  resetPassword,
  SYSTEM,
  updateUser,
  type Role,
  type User,
} from "@heatplan/plant";
import { Option, type Command } from "commander";
import { text } from "node:stream/consumers";
import { roleOption } from "../site/role-option.ts";
import { dataDirOption, withPlant, type DataDirOptions } from "../site/with-plant.ts";
import { inform, localised, print } from "../terminal.ts";
import { textTable, type TableColumn } from "../text-table.ts";

interface PasswordOptions extends DataDirOptions {
  passwordStdin?: boolean;
}

interface AddOptions extends PasswordOptions {
  role: Role;
  name?: string;
  ssoOnly?: boolean;
}

const COLUMNS: TableColumn<User>[] = [
  { header: { en: "Username", zh: "用户名" }, cell: ({ username }) => username },
  { header: { en: "Name", zh: "姓名" }, cell: ({ name }) => name },
  { header: { en: "Role", zh: "角色" }, cell: ({ role }) => role },
  {
    header: { en: "Status", zh: "状态" },
    cell: ({ disabled }) =>
      localised(disabled ? { en: "disabled", zh: "已停用" } : { en: "active", zh: "正常" }),
  },
  {
    header: { en: "Last sign-in", zh: "上次登录" },
    cell: ({ lastSignInAt }) => lastSignInAt?.toISOString() ?? "-",
  },
];

export function define(command: Command): void {
  command.description("Adds users and resets their passwords, whether or not the server is running.");
  const forOneUser = (name: string, description: string) =>
    command
      .command(name)
      .description(description)
      .argument("<username>", "letters and digits, or an email address")
      .addOption(dataDirOption());

  forOneUser("add", "add a user, and print a generated password")
    .addOption(roleOption())
    .option("--name <name>", "the name that others see (default: the username)")
    .addOption(passwordOption())
    .addOption(
      new Option("--sso-only", "give no password; the username must be the email address").conflicts(
        "passwordStdin",
      ),
    )
    .action(add);
  command.command("list").description("list the users").addOption(dataDirOption()).action(list);
  forOneUser("reset-password", "sign a user out, and print a new password")
    .addOption(passwordOption())
    .action(reset);
  forOneUser("set-role", "give a user another role")
    .addOption(roleOption())
    .action((username: string, options: DataDirOptions & { role: Role }) =>
      update(username, options, { role: options.role }),
    );
  forOneUser("disable", "sign a user out, and refuse further sign-ins").action(
    (username: string, options: DataDirOptions) => update(username, options, { disabled: true }),
  );
  forOneUser("enable", "let a disabled user sign in again").action(
    (username: string, options: DataDirOptions) => update(username, options, { disabled: false }),
  );
}

/** Not an argument, which the shell's history and the list of processes would show. */
function passwordOption(): Option {
  return new Option("--password-stdin", "read the password from standard input instead of generating one");
}

async function givenPassword({ passwordStdin }: PasswordOptions): Promise<string | undefined> {
  return passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, "") : undefined;
}

async function add(username: string, options: AddOptions): Promise<void> {
  const { role, name, ssoOnly: singleSignOnOnly } = options;
  const input = { username, role, name, singleSignOnOnly, password: await givenPassword(options) };
  const { user, generatedPassword } = await withPlant(options, (plant) => createUser(plant, SYSTEM, input));
  inform({ en: `Added the user ${quote(user.username)}.`, zh: `已添加用户 ${quote(user.username)}。` });
  if (generatedPassword) print(generatedPassword);
}

async function list(options: DataDirOptions): Promise<void> {
  const users = await withPlant(options, (plant) => listUsers(plant, SYSTEM));
  print(textTable(COLUMNS, users).join("\n"));
}

async function reset(username: string, options: PasswordOptions): Promise<void> {
  const password = await givenPassword(options);
  const { user, generatedPassword } = await withPlant(options, async (plant) => {
    const { id } = await getUserNamed(plant, SYSTEM, username);
    return resetPassword(plant, SYSTEM, { id, password });
  });
  const who = quote(user.username);
  inform({ en: `Reset the password of ${who}.`, zh: `已重置 ${who} 的密码。` });
  if (user.disabled) {
    inform({
      en: `${who} is disabled, and can sign in only after \`heatplan user enable\`.`,
      zh: `${who} 已停用，须先运行 \`heatplan user enable\` 才能登录。`,
    });
  }
  if (generatedPassword) print(generatedPassword);
}

function update(
  username: string,
  options: DataDirOptions,
  edit: { role?: Role; disabled?: boolean },
): Promise<void> {
  return withPlant(options, async (plant) => {
    const { id, version } = await getUserNamed(plant, SYSTEM, username);
    const user = await updateUser(plant, SYSTEM, { id, version, ...edit });
    inform({ en: `Saved the user ${quote(user.username)}.`, zh: `已保存用户 ${quote(user.username)}。` });
  });
}
