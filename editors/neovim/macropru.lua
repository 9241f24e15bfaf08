-- For Neovim 0.11 or later. Save this as lsp/macropru.lua in your configuration folder, and add
-- vim.lsp.enable("macropru") to init.lua.
return {
  cmd = { "macropru", "lsp" },
  filetypes = { "yaml" },
  root_markers = { ".git" },
}
