vim.lsp.config('define', { cmd = { arg[1], 'serve' }, filetypes = { 'xml', 'csv' }, root_markers = { 'define.xml' } })
vim.lsp.enable('define')
vim.cmd('filetype on')
vim.cmd.edit('define.xml')

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end
local function await(condition)
  assert(vim.wait(120000, condition, 20), 'the server did not answer')
end

await(function() return #vim.diagnostic.get(0) > 0 end)
vim.cmd([[%s/MethodOID="MT.AGE"/MethodOID="MT.AEG"/]])
await(function() return #errors() == 1 end)
local found = errors()[1]
print(found.message)

vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title:find('^Change') ~= nil end })
await(function() return #errors() == 0 end)
print('mended')

local hover = vim.lsp.buf_request_sync(0, 'textDocument/hover', vim.lsp.util.make_position_params(0, 'utf-16'), 60000)
print(vim.inspect(hover))

local define = vim.api.nvim_get_current_buf()
local function drifts()
  return #vim.tbl_filter(function(each) return each.code:find('^drift') ~= nil end, vim.diagnostic.get(define))
end
vim.cmd.split('dm-spec.csv')
await(function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
vim.cmd([[%s/,Age,integer,[0-9]*/,Age,integer,7/]])
await(function() return drifts() > 0 end)
print('drift shown')
vim.cmd.undo()
await(function() return drifts() == 0 end)
print('drift gone')
