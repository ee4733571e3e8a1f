-- Plays a user of Neovim in a project that has the samples of editor.test.ts, and prints what they saw.
local seen = {}

local function wait(what, is_done)
  assert(vim.wait(120000, is_done, 50), 'Waited in vain for ' .. what)
end

local function text_of(name)
  return table.concat(vim.api.nvim_buf_get_lines(vim.fn.bufnr(name), 0, -1, false), '\n')
end

--- Picks from the menu of code actions, at the first `words` of the buffer.
local function choose(words, title)
  local before = text_of('%')
  vim.fn.search(words, 'cw')
  vim.ui.select = function(items, options, pick)
    pick(vim.iter(items):find(function(item)
      return options.format_item(item):find(title)
    end))
  end
  vim.lsp.buf.code_action()
  wait(title, function()
    return text_of('%') ~= before
  end)
end

vim.cmd.edit('src/dropped.ts')
wait('a diagnostic', function()
  return #vim.diagnostic.get(0) > 0
end)
seen.findings = vim.tbl_map(function(each)
  return (each.lnum + 1) .. ' ' .. each.code
end, vim.diagnostic.get(0))
choose('parsePort(text);', 'void')
wait('the diagnostic to go', function()
  return #vim.diagnostic.get(0) == 0
end)
seen.fixed = text_of('%')

vim.cmd.edit('src/store.ts')
wait('the server', function()
  return #vim.lsp.get_clients({ bufnr = 0 }) > 0
end)
vim.fn.search('find', 'cw')
vim.lsp.buf.hover()
wait('the hover', function()
  return #vim.api.nvim_list_wins() > 1
end)
seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.fn.winbufnr(2), 0, -1, false), '\n')

choose('throw', 'Make find return a Result')
seen.callee = text_of('src/store.ts')
seen.caller = text_of('src/main.ts')

io.stdout:write(vim.json.encode(seen))
