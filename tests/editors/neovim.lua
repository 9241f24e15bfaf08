-- Tries the language server in Neovim, with the set-up that editors/neovim gives. It needs `macropru` on the PATH,
-- and a working folder in which `macropru init` has been run:
--   nvim --clean --headless -l tests/editors/neovim.lua
local project = vim.fs.normalize(vim.fs.dirname(vim.fs.abspath(arg[0])) .. "/../..")
vim.lsp.config("macropru", dofile(project .. "/editors/neovim/macropru.lua"))
vim.lsp.enable("macropru")
vim.cmd.filetype("on")

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), "waited in vain for " .. what)
end

local function line(number)
  return vim.fn.getline(number)
end

-- Puts the cursor on the first match of a text in a line, or so many bytes further.
local function point(number, text, further)
  vim.api.nvim_win_set_cursor(0, { number, line(number):find(text, 1, true) - 1 + (further or 0) })
end

vim.fn.writefile({
  "version: 1",
  "extends: early-warning.yaml",
  "series:",
  "  𝛃écart: 2 * macro.credt",
  "checks: [𝛃écart > 0 and warning.auroc > 0]",
}, "mine.yaml")
vim.cmd.edit("mine.yaml")

wait_for("an error", function()
  return #vim.diagnostic.get(0, { severity = "ERROR" }) == 1
end)
local found = vim.diagnostic.get(0, { severity = "ERROR" })[1]
assert(line(4):sub(found.col + 1, found.end_col) == "macro.credt", vim.inspect(found))

local client = vim.lsp.get_clients({ name = "macropru" })[1]
local function ask(method)
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  return assert(client:request_sync("textDocument/" .. method, params, 60000)).result
end

vim.o.virtualedit = "onemore"
vim.fn.setline(4, "  𝛃écart: 2 * abs(macro.cre")
point(4, "cre", 3)
local credit = vim.iter(ask("completion")):find(function(item)
  return item.label == "credit"
end)
vim.lsp.util.apply_text_edits({ credit.textEdit }, vim.api.nvim_get_current_buf(), client.offset_encoding)
assert(line(4) == "  𝛃écart: 2 * abs(macro.credit", line(4))
vim.fn.setline(4, line(4) .. ")")
wait_for("the error to go", function()
  return #vim.diagnostic.get(0, { severity = "ERROR" }) == 0
end)

point(5, "écart")
assert(ask("hover").contents.value:find("quarterly series"))

point(5, "warning")
vim.lsp.buf.rename("alerte")
wait_for("the renaming", function()
  return line(5) == "checks: [𝛃écart > 0 and alerte.auroc > 0]"
end)

wait_for("the server to hear of the renamed, unsaved parent", function()
  return vim.tbl_count(client.attached_buffers) > 1 and ask("hover") ~= nil
end)
point(5, "alerte")
vim.lsp.buf.definition()
wait_for("the jump", function()
  return vim.fn.expand("%:t") == "early-warning.yaml"
end)
assert(vim.startswith(line("."), "  alerte:"), line("."))

vim.cmd.wall({ mods = { silent = true } })
assert(vim.system({ "macropru", "check", "mine.yaml" }):wait().code == 0)
print("Neovim: errors, completion, hover, rename and definition work.\n")
